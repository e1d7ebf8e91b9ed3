/** Set cover with a calendar, by the greedy rule and by an integer programme. It knows nothing of orbits. */
package kessler.search.internal.cover;
