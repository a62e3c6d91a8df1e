/**
 * Who may do what at the desk. A {@link org.limen.app.web.access.TokenFile} gives each person a
 * {@link org.limen.app.web.access.DeskRole}, each route needs a {@link org.limen.app.web.access.Right}, and
 * {@link org.limen.app.web.access.AccessFilter} holds every request to that.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.web.access;
