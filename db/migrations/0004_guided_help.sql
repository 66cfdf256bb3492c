CREATE TABLE "help_progress" (
	"variant_id" uuid PRIMARY KEY NOT NULL,
	"times_regraded" integer NOT NULL,
	"stops" jsonb NOT NULL
);
--> statement-breakpoint
ALTER TABLE "assignments" ADD COLUMN "help_cost" double precision;--> statement-breakpoint
ALTER TABLE "practice_variants" ADD COLUMN "help" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "help_progress" ADD CONSTRAINT "help_progress_variant_id_variants_id_fk" FOREIGN KEY ("variant_id") REFERENCES "public"."variants"("id") ON DELETE cascade ON UPDATE no action;