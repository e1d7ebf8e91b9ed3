/** The earth model's missions, flown with impulsive burns. */
package kessler.transfers.internal.chemical;
