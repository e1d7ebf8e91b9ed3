/** Where objects are, what air they meet, and how a spacecraft coasts under J2. */
package kessler.motion;
