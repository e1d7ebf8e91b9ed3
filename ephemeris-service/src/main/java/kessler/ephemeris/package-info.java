/** The ephemeris service: it takes catalogues, stores them, publishes them, and answers for their states. */
package kessler.ephemeris;
