import { z } from 'zod';
import { docsConfigSchema } from './schema.js';

type JsonSchema = z.core.JSONSchema.BaseSchema;

const REFERENCE = { type: 'string', description: 'A JSON file, relative to this one.' } as const;

/** Lets `{"$ref": "file.json"}` replace any object or list, or sit beside an object's own keys. */
function allowReference(schema: JsonSchema): void {
  if (schema.type === 'array') {
    const { items, description } = schema;
    delete schema.type;
    delete schema.items;
    schema.anyOf = [
      { type: 'array', items, description },
      { type: 'object', properties: { $ref: REFERENCE }, required: ['$ref'] },
    ];
  } else if (schema.type === 'object' && schema.properties && !schema.properties.$ref) {
    schema.properties = { ...schema.properties, $ref: REFERENCE };
    if (schema.required?.length) {
      schema.anyOf = [{ required: schema.required }, { required: ['$ref'] }];
      delete schema.required;
    }
  }
}

/** The JSON Schema of docs.json, for editors. It uses draft 7, which they all support. */
export function docsJsonSchema(): JsonSchema {
  const schema = z.toJSONSchema(docsConfigSchema, {
    target: 'draft-7',
    io: 'input',
    override: ({ jsonSchema }) => allowReference(jsonSchema),
  });
  return { ...schema, title: 'docs.json', description: 'The configuration of a Spearmint site.' };
}
