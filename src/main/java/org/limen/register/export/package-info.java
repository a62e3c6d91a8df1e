/** The records of declared consignments: their declarations, reports, checklists and officers' words. */
@org.jspecify.annotations.NullMarked
package org.limen.register.export;
