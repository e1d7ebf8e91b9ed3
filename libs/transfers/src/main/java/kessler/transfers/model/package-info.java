/** What the search may ask of flight: what legs, launches and ends take, and the flight of a whole mission. */
package kessler.transfers.model;
