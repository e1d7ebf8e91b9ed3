/** The seams through which the search learns what legs and missions take. Not public API. */
package kessler.transfers.spi;
