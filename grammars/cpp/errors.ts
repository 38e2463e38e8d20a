import type { ErrorSyntax } from '../../src/engine/language/errors';
import { cErrors, succeedWith } from '../c/errors';

/** One `catch` takes one type, so matching handlers share a lambda. */
export const cppErrors: ErrorSyntax = {
  ...cErrors,
  catchAll: /^(?:std::)?exception$/,
  succeed: succeedWith(() => '{}'),
  crash: () => ['std::abort()'],
  localHandler: {
    declare({ name, messages, variable, body }) {
      const parameters = [...messages, variable ?? []].flat().map((parameter) => `const auto& ${parameter}`);
      return [`auto ${name} = [&](${parameters.join(', ')}) {`, body, '};'];
    },
  },
};
