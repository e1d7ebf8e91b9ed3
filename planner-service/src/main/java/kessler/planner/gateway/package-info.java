/** Passes requests on to the ephemeris and validator services, so that users need one address. */
package kessler.planner.gateway;
