/** What the four services share. None of it is public API: it serves the services alone. */
package kessler.kit;
