ALTER TABLE `runs` ADD `kind` text;--> statement-breakpoint
ALTER TABLE `runs` ADD `parent` text;