/** The default strategy: ruin and recreate on whole campaigns, under population annealing. */
package kessler.search.internal.anneal;
