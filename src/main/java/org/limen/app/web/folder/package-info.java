/**
 * What the desk has at hand: the packs and tables of its folder, its markets with their latest editions, senders'
 * layouts, and uploads that wait for an officer's confirmation.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.web.folder;
