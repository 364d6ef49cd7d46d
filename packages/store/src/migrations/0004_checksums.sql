ALTER TABLE `results` ADD `checksum` integer;--> statement-breakpoint
ALTER TABLE `submissions` ADD `retry_failed` integer DEFAULT false NOT NULL;