/** Plain SQL on SQLite or PostgreSQL, with its migrations and idempotency keys. */
package kessler.kit.store;
