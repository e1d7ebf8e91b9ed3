/** What every strategy shares. Nothing in or below this package is public API. */
package kessler.search.internal;
