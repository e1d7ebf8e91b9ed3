/** Missions of the earth model, whatever their engine: launch, stays, tows, drag, margin and disposal. */
package kessler.transfers.internal.earth;
