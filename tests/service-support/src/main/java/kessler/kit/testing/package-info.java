/** Real parts for the tests of the services: a broker, both databases, and the check of an OpenAPI file. */
package kessler.kit.testing;
