const base = new URL("..", import.meta.url).href.replace(/\/$/, "");
const spec = await (await fetch(`${base}/openapi.json`)).json();

// "Try it out" can call only this server, whatever its address.
spec.servers = [{ url: base }];

// Webhooks get a section of their own, so their tag would be an empty heading.
spec.tags = spec.tags.filter((tag) => tag.name !== "Webhook");

// Swagger UI does not read x-enumDescriptions.
for (const schema of Object.values(spec.components.schemas)) {
  const meanings = Object.entries(schema["x-enumDescriptions"] ?? {});
  if (meanings.length > 0) {
    const list = meanings.map(([value, meaning]) => `- \`${value}\`: ${meaning}`);
    schema.description = [schema.description ?? "", ...list].join("\n\n");
  }
}

SwaggerUIBundle({ spec, dom_id: "#api", deepLinking: true, validatorUrl: null });
