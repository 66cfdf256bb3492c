CREATE TABLE "exam_devices" (
	"assignment_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"device" text NOT NULL,
	"description" text NOT NULL,
	"address" text NOT NULL,
	"let_in" boolean DEFAULT false NOT NULL,
	"first_heard_at" timestamp (3) with time zone NOT NULL,
	"last_heard_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "exam_devices_assignment_id_user_id_device_pk" PRIMARY KEY("assignment_id","user_id","device")
);
--> statement-breakpoint
CREATE TABLE "exam_entries" (
	"assignment_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"wrong_codes" integer DEFAULT 0 NOT NULL,
	"last_wrong_at" timestamp (3) with time zone,
	"refused_at" timestamp (3) with time zone,
	"refused_for" text,
	"refused_address" text,
	"let_in_until" timestamp (3) with time zone,
	CONSTRAINT "exam_entries_assignment_id_user_id_pk" PRIMARY KEY("assignment_id","user_id")
);
--> statement-breakpoint
ALTER TABLE "assignments" ADD COLUMN "room_code" text;--> statement-breakpoint
ALTER TABLE "assignments" ADD COLUMN "networks" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "exam_devices" ADD CONSTRAINT "exam_devices_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "exam_devices" ADD CONSTRAINT "exam_devices_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "exam_entries" ADD CONSTRAINT "exam_entries_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "exam_entries" ADD CONSTRAINT "exam_entries_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "sittings_user_id_ends_at_index" ON "sittings" USING btree ("user_id","ends_at");