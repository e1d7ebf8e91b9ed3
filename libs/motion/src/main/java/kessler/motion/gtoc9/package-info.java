/** The world of the GTOC9 competition. */
package kessler.motion.gtoc9;
