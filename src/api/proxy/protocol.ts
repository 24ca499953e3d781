/** The file of the built site that lists the origins of its specs' servers. */
export const ORIGINS_FILE = 'api-origins.json';

/**
 * The playground posts the body to the proxy, and puts the method, URL and headers in this header.
 * That way the browser's own headers and cookies are never mistaken for those meant for the API,
 * and no API key appears in the proxy's URL.
 */
export const REQUEST_HEADER = 'x-spearmint-request';

/**
 * The header that carries the API's status and headers back. The proxy's own status says only
 * whether the API answered.
 */
export const RESPONSE_HEADER = 'x-spearmint-response';

export interface ProxiedRequest {
  method: string;
  url: string;
  headers: [string, string][];
}

export interface ProxiedResponse {
  status: number;
  statusText: string;
  headers: [string, string][];
}

export function encodeHeader(value: ProxiedRequest | ProxiedResponse): string {
  return encodeURI(JSON.stringify(value));
}

export function decodeHeader(text: string | null): unknown {
  try {
    return JSON.parse(decodeURI(text ?? ''));
  } catch {
    return undefined;
  }
}
