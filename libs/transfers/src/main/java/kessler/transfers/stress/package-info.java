/** How sure a campaign's Δv is: its missions, timed again in sampled worlds and with late starts. */
package kessler.transfers.stress;
