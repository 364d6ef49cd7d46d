import { InputError, parseNumber, quote } from "@regretlab/base";

/** Reads a text token by token. Each method takes `what`, which names the token in a message. */
export class Tokens {
  /** The token that will be taken next. */
  next: string | undefined;
  private readonly text: string;
  private readonly file: string;
  private readonly pattern: RegExp;
  private offset = 0;
  private nextOffset = 0;

  /** The first group of `pattern` is a token. A match without it, such as a comment, is skipped. */
  constructor(text: string, file: string, pattern = /(\S+)/g) {
    this.text = text;
    this.file = file;
    this.pattern = pattern;
    this.advance();
  }

  take(what: string): string {
    const token = this.next ?? this.fail(`the file ends before ${what}`);
    this.advance();
    return token;
  }

  takeNumber(what: string): number {
    const token = this.take(what);
    const value = parseNumber(token);
    return Number.isNaN(value) ? this.fail(`${quote(token)} is not a number, in ${what}`) : value;
  }

  takeAmount(what: string): number {
    const token = this.take(what);
    const value = parseNumber(token);
    return value >= 0 ? value : this.fail(`${what} must be a number from 0, not ${quote(token)}`);
  }

  takeInteger(what: string, least = 0): number {
    const token = this.take(what);
    const value = parseNumber(token);
    if (Number.isInteger(value) && value >= least) return value;
    return this.fail(`${what} must be a whole number from ${least}, not ${quote(token)}`);
  }

  expectEnd(cause: string): void {
    if (this.next === undefined) return;
    this.advance();
    this.fail(cause);
  }

  /** The message names the line of the last token that was taken. */
  fail(cause: string): never {
    const line = this.text.slice(0, this.offset).split("\n").length;
    throw new InputError(`${this.file}:${line}: ${cause}`);
  }

  private advance(): void {
    let match = this.pattern.exec(this.text);
    while (match && match[1] === undefined) match = this.pattern.exec(this.text);
    this.offset = this.nextOffset;
    this.nextOffset = match?.index ?? this.nextOffset;
    this.next = match?.[1];
  }
}
