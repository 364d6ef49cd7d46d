CREATE TABLE `schedules` (
	`name` text PRIMARY KEY NOT NULL,
	`file` text NOT NULL,
	`text` text NOT NULL,
	`settings` text NOT NULL,
	`cron` text NOT NULL,
	`tz` text NOT NULL,
	`add` integer,
	`until` text,
	`seconds` real,
	`settled_at` integer NOT NULL,
	`last` text,
	`seed` integer
);
--> statement-breakpoint
CREATE TABLE `submissions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`study` text NOT NULL,
	`file` text NOT NULL,
	`text` text NOT NULL,
	`settings` text NOT NULL,
	`deadline` integer,
	`schedule` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `submissions_study_unique` ON `submissions` (`study`);--> statement-breakpoint
ALTER TABLE `runs` ADD `crashes` text DEFAULT '[]' NOT NULL;