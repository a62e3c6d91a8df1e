/** Decides stored runs again: as they were, to show that they hold, or under a draft pack. */
@org.jspecify.annotations.NullMarked
package org.limen.app.replay;
