/**
 * Campaigns and legs as the REST API and the reports show them. The names of the records' components are the JSON
 * members. Nothing here checks a mission.
 */
package kessler.messages.view;
