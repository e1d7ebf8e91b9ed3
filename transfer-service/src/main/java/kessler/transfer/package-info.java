/** The transfer service: a worker that keeps no state, and answers requests for one leg or a chain of legs. */
package kessler.transfer;
