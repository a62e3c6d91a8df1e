/**
 * Who may do what at the desk. A {@link org.limen.web.access.TokenFile} gives each person a
 * {@link org.limen.web.access.DeskRole}, each route needs a {@link org.limen.web.access.Right}, and
 * {@link org.limen.web.access.AccessFilter} holds every request to that.
 */
@NullMarked
package org.limen.web.access;

import org.jspecify.annotations.NullMarked;
