import React, { type ReactNode } from 'react';
import Group from '@theme/Spearmint/ApiPlayground/Group';
import Input from '@theme/Spearmint/ApiPlayground/Input';
import Row from '@theme/Spearmint/ApiPlayground/Row';
import {
  parameterHeadings,
  type RequestForm,
  useOperationView,
} from 'docusaurus-preset-spearmint/client';

export interface Props {
  form: RequestForm;
}

export default function Parameters({ form }: Props): ReactNode {
  const { operation } = useOperationView();
  return parameterHeadings().map(([place, title]) => {
    const parameters = operation.parameters.filter((parameter) => parameter.in === place);
    return (
      parameters.length > 0 && (
        <Group key={place} title={title}>
          {parameters.map((parameter) => (
            <Row key={parameter.name} {...parameter}>
              <Input
                label={parameter.name}
                schema={parameter}
                value={form.valueOf(parameter)}
                isNeeded={place === 'path'}
                isText={!parameter.contentType}
                onChange={(value) => form.setValue(parameter, value)}
              />
            </Row>
          ))}
        </Group>
      )
    );
  });
}
