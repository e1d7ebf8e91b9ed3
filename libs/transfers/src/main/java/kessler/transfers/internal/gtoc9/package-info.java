/** Missions under the rules of the GTOC9 competition. */
package kessler.transfers.internal.gtoc9;
