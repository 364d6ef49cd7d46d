ALTER TABLE `results` ADD `details` blob;--> statement-breakpoint
ALTER TABLE `schedules` ADD `attached` text;--> statement-breakpoint
ALTER TABLE `submissions` ADD `attached` text;