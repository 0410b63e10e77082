/** Lists of many short columns, and the grouping of frames. */
package org.biocj.lists;
