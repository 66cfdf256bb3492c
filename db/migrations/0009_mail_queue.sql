ALTER TYPE "public"."link_purpose" ADD VALUE 'new-address';--> statement-breakpoint
CREATE TABLE "mail_pace" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"recent_tries" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"paused_until" timestamp (3) with time zone,
	"problem" text
);
--> statement-breakpoint
CREATE TABLE "mail_queue" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" uuid NOT NULL,
	"purpose" text,
	"sent_to" text NOT NULL,
	"subject" text NOT NULL,
	"lead" text NOT NULL,
	"priority" integer NOT NULL,
	"state" text DEFAULT 'waiting' NOT NULL,
	"tries" integer DEFAULT 0 NOT NULL,
	"next_try_at" timestamp (3) with time zone NOT NULL,
	"give_up_at" timestamp (3) with time zone NOT NULL,
	"problem" text
);
--> statement-breakpoint
ALTER TABLE "mail_queue" ADD CONSTRAINT "mail_queue_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "mail_queue_user_id_purpose_index" ON "mail_queue" USING btree ("user_id","purpose");--> statement-breakpoint
CREATE INDEX "mail_queue_priority_next_try_at_index" ON "mail_queue" USING btree ("priority","next_try_at") WHERE state in ('waiting', 'sending');