/** What every strategy works with: one run of it, and its tasks. Nothing in or below this package is public API. */
package kessler.search.internal;
