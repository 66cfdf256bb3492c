CREATE TABLE "lti_invitations" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"token_hash" text NOT NULL,
	"name" text NOT NULL,
	"site_origins" text[] NOT NULL,
	"created_by" uuid NOT NULL,
	"claimed_until" timestamp (3) with time zone,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "lti_invitations_tokenHash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
ALTER TABLE "lti_courses" ADD COLUMN "product" text;--> statement-breakpoint
ALTER TABLE "lti_courses" ADD COLUMN "sends_zeros" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "lti_launches" ADD COLUMN "continued_by" uuid;--> statement-breakpoint
ALTER TABLE "lti_line_items" ADD COLUMN "is_from_launch" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "lti_line_items" ADD COLUMN "listed_as" text;--> statement-breakpoint
ALTER TABLE "lti_line_items" ADD COLUMN "compare_at" timestamp (3) with time zone DEFAULT 'epoch';--> statement-breakpoint
ALTER TABLE "lti_line_items" ADD COLUMN "compared_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "lti_line_items" ADD COLUMN "compare_problem" text;--> statement-breakpoint
ALTER TABLE "lti_members" ADD COLUMN "launch_role" text;--> statement-breakpoint
ALTER TABLE "lti_members" ADD COLUMN "roster_role" text;--> statement-breakpoint
ALTER TABLE "lti_scores" ADD COLUMN "sent_kind" text;--> statement-breakpoint
ALTER TABLE "lti_scores" ADD COLUMN "comparison" text;--> statement-breakpoint
ALTER TABLE "lti_scores" ADD COLUMN "held_points" double precision;--> statement-breakpoint
ALTER TABLE "lti_scores" ADD COLUMN "held_worth" double precision;--> statement-breakpoint
ALTER TABLE "lti_invitations" ADD CONSTRAINT "lti_invitations_created_by_users_id_fk" FOREIGN KEY ("created_by") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;