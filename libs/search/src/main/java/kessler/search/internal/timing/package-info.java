/** The calendar as a grid, the table of estimated legs on it, and the best timing of a sequence of debris. */
package kessler.search.internal.timing;
