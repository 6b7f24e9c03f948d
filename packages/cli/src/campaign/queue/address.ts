import { InputError } from "@tickwave/core";

const DEFAULT_PORT = 6379;

export interface RedisAddress {
  readonly host: string;
  readonly port: number;
  readonly db: number;
  readonly isSecure: boolean;
  readonly username?: string;
  readonly password?: string;
  /** The address with no user or password: the only form that is ever printed. */
  readonly shown: string;
}

function unescaped(text: string | undefined): string | undefined {
  try {
    return text ? decodeURIComponent(text) : undefined;
  } catch {
    return text;
  }
}

/**
 * Reads `redis://[[user]:password@]host[:port][/database]`, or `rediss://` for TLS. It does not use `URL`, which takes
 * part of a password for the host if that holds an unescaped `/`, `?` or `#`.
 */
export function parseRedisUrl(text: string): RedisAddress {
  const match =
    /^(rediss?):\/\/(?:(?:([^:]*):)?(.*)@)?([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?(?:\/(\d{0,5}))?$/is.exec(
      text.trim(),
    );
  if (!match || Number(match[5]) > 65_535)
    throw new InputError(
      "That is not a Redis address. Write redis://host:port, with any :password@ before the host.",
    );
  const [, scheme, user, password, host, port = DEFAULT_PORT, db] = match;
  return {
    host: host.replace(/^\[|\]$/g, ""),
    port: Number(port),
    db: Number(db ?? 0),
    isSecure: scheme.toLowerCase() === "rediss",
    username: unescaped(user),
    password: unescaped(password) ?? process.env.TICKWAVE_REDIS_PASSWORD,
    shown: `${scheme}://${host}:${port}`,
  };
}

/** What went wrong, without the password, which a server may echo. */
export function describeRedisError(error: unknown, { password }: RedisAddress): string {
  const { code, message = String(error) } = error as NodeJS.ErrnoException;
  if (code === "ECONNREFUSED") return "the connection is refused";
  if (code === "ENOTFOUND") return "there is no such host";
  if (/^(WRONGPASS|NOAUTH)/.test(message)) return password ? "the password is wrong" : "it needs a password";
  const text = (message || String(code)).replace(/, with args beginning with.*/s, "").replace(/\.$/, "");
  return password ? text.replaceAll(password, "***") : text;
}
