CREATE TABLE "pending_rescores" (
	"assignment_id" uuid PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "frozen_problem_sets" (
	"assignment_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"problem_ids" jsonb NOT NULL,
	"lifted" boolean DEFAULT false NOT NULL,
	CONSTRAINT "frozen_problem_sets_assignment_id_user_id_pk" PRIMARY KEY("assignment_id","user_id")
);
--> statement-breakpoint
ALTER TABLE "assignments" ADD COLUMN "one_choice_counts" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "assignments" ADD COLUMN "has_frozen_sets" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "problems" ADD COLUMN "points_before_drop" numeric(8, 2);--> statement-breakpoint
ALTER TABLE "regrades" ADD COLUMN "option_pairs" jsonb;--> statement-breakpoint
ALTER TABLE "template_versions" ADD COLUMN "engine_formulas" jsonb;--> statement-breakpoint
ALTER TABLE "drafts" ADD COLUMN "alternatives" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "drafts" ADD COLUMN "last_whole" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "drafts" ADD COLUMN "revision" integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE "submissions" ADD COLUMN "by_extension" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "submissions" ADD COLUMN "saw_earlier_marks" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "variants" ADD COLUMN "marks_seen" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "pending_rescores" ADD CONSTRAINT "pending_rescores_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "frozen_problem_sets" ADD CONSTRAINT "frozen_problem_sets_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "frozen_problem_sets" ADD CONSTRAINT "frozen_problem_sets_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
UPDATE drafts SET last_whole = answers;--> statement-breakpoint
-- Only the two new columns are filled in. What was submitted stays as it is.
ALTER TABLE submissions DISABLE TRIGGER append_only;--> statement-breakpoint
UPDATE submissions SET saw_earlier_marks = true
FROM variants JOIN problems ON problems.id = variants.problem_id JOIN assignments ON assignments.id = problems.assignment_id
WHERE variants.id = submissions.variant_id AND submissions.attempt > 1
  AND assignments.marks_release = 'at-once' AND (assignments.time_limit_minutes IS NULL OR assignments.release_early);--> statement-breakpoint
-- The class's due time at a submission is the one that the next change of the assignment found, or else the present one.
-- Work whose extension is already gone stays on time, so that the upgrade lowers no mark.
UPDATE submissions SET by_extension = true
FROM variants JOIN problems ON problems.id = variants.problem_id JOIN assignments ON assignments.id = problems.assignment_id
  JOIN extensions ON extensions.assignment_id = assignments.id AND extensions.user_id = variants.user_id
WHERE variants.id = submissions.variant_id AND submissions.was_on_time AND assignments.time_limit_minutes IS NULL
  AND submissions.received_at <= extensions.due_at
  AND submissions.received_at >= interval '1 minute' + coalesce((
    SELECT (details -> 'before' ->> 'dueAt')::timestamptz FROM audit_events
    WHERE course_id = assignments.course_id AND subject_id IS NULL AND action = 'assignment.changed'
      AND details -> 'before' ->> 'id' = assignments.id::text AND created_at > submissions.received_at
    ORDER BY created_at LIMIT 1
  ), assignments.due_at);--> statement-breakpoint
ALTER TABLE submissions ENABLE TRIGGER append_only;--> statement-breakpoint
-- A deadline now includes its minute, and a draft that was handed in no longer lowers a mark.
INSERT INTO pending_rescores
SELECT DISTINCT problems.assignment_id
FROM submissions JOIN variants ON variants.id = submissions.variant_id JOIN problems ON problems.id = variants.problem_id
WHERE submissions.automatic OR NOT submissions.was_on_time;
