/**
 * Electric flight: an averaged estimate of a transfer, and the trains of pulses that fly it. docs/electric.md describes
 * the method.
 */
package kessler.transfers.internal.electric;
