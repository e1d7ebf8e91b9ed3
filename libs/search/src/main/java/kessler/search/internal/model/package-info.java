/** What is to be planned, the limit on the work, and the constants of the search. */
package kessler.search.internal.model;
