import type { ErrorSyntax } from '../../src/engine/language/errors';
import { cErrors, succeedWith } from '../c/errors';
import { declared } from '../c/table';

/** One `catch` takes one type, so matching handlers share a lambda. */
export const cppErrors: ErrorSyntax = {
  ...cErrors,
  catchAll: /^(?:std::)?exception$/,
  succeed: succeedWith(() => '{}'),
  crash: () => ['std::abort();'],
  declare: (name, value, { reassigned, type } = {}) =>
    `${declared(type ?? (reassigned ? 'std::string' : 'auto'), name)} = ${value};`,
  withDefault: (parameter, value) => `${parameter} = ${value}`,
  localHandler: {
    declare({ name, messages, variable, body }) {
      const parameters = [...messages, variable ?? []].flat().map((parameter) => `const auto& ${parameter}`);
      return [`auto ${name} = [&](${parameters.join(', ')}) {`, ...body, '};'];
    },
  },
};
