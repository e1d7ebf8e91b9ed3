/** Chooses the models of flight from the rules. Not public API. */
package kessler.transfers.spi.models;
