/** Finds and replaces the fields, slots and variables of any literal node. */
package org.biocj.rds.parts;
