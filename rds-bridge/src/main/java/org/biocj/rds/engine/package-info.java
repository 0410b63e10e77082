/** Tries the mappings on a node or a value, and keeps track of what they claim. */
package org.biocj.rds.engine;
