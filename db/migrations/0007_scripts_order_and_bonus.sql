CREATE TYPE "public"."student_order" AS ENUM('name', 'family-name', 'student-id');--> statement-breakpoint
CREATE TABLE "paper_instructions" (
	"assignment_id" uuid PRIMARY KEY NOT NULL,
	"text" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "printed_papers" (
	"assignment_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"code" text NOT NULL,
	"problems" jsonb NOT NULL,
	"printed_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "printed_papers_assignment_id_user_id_code_pk" PRIMARY KEY("assignment_id","user_id","code")
);
--> statement-breakpoint
CREATE TABLE "script_entries" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"assignment_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"absent" boolean NOT NULL,
	"code" text NOT NULL,
	"problems" jsonb NOT NULL,
	"entered_by" uuid NOT NULL,
	"entered_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "courses" ADD COLUMN "student_order" "student_order" DEFAULT 'name' NOT NULL;--> statement-breakpoint
ALTER TABLE "paper_columns" ADD COLUMN "bonus_points" numeric(8, 2) DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "paper_instructions" ADD CONSTRAINT "paper_instructions_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "printed_papers" ADD CONSTRAINT "printed_papers_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "printed_papers" ADD CONSTRAINT "printed_papers_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "script_entries" ADD CONSTRAINT "script_entries_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "script_entries" ADD CONSTRAINT "script_entries_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "script_entries" ADD CONSTRAINT "script_entries_entered_by_users_id_fk" FOREIGN KEY ("entered_by") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "script_entries_assignment_id_user_id_index" ON "script_entries" USING btree ("assignment_id","user_id");