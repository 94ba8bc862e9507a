/** The API's operations as MCP tools, derived from the OpenAPI document. */
@NullMarked
package in.casmail.client.mcp;

import org.jspecify.annotations.NullMarked;
