/** The guards that stand before every route, and errors as application/problem+json. */
package kessler.kit.http;
