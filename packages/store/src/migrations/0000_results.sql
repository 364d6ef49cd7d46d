CREATE TABLE `definitions` (
	`hash` text PRIMARY KEY NOT NULL,
	`study` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `results` (
	`key` text NOT NULL,
	`first` integer NOT NULL,
	`count` integer NOT NULL,
	`failed` integer NOT NULL,
	`offline` blob NOT NULL,
	`reward` blob NOT NULL,
	`fallbacks` blob,
	`failures` text NOT NULL,
	PRIMARY KEY(`key`, `first`)
);
--> statement-breakpoint
CREATE TABLE `runs` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`study` text NOT NULL,
	`definition` text NOT NULL,
	`file` text,
	`settings` text NOT NULL,
	`started_at` text NOT NULL,
	`ended_at` text,
	`outcome` text,
	`versions` text NOT NULL,
	`hosts` text NOT NULL,
	`cpu_seconds` real NOT NULL,
	`computed` integer NOT NULL,
	FOREIGN KEY (`study`) REFERENCES `studies`(`name`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`definition`) REFERENCES `definitions`(`hash`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `runs_study` ON `runs` (`study`);--> statement-breakpoint
CREATE TABLE `studies` (
	`name` text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE `study_keys` (
	`study` text NOT NULL,
	`key` text NOT NULL,
	PRIMARY KEY(`study`, `key`),
	FOREIGN KEY (`study`) REFERENCES `studies`(`name`) ON UPDATE no action ON DELETE cascade
);
