import { edition } from '../edition';
import { aggregate } from '../aggregate';

const FAULTS = ['UnknownFormat', 'TruncatedImage', 'TooManyPixels', 'BadExif'];

const python = (faults: string[]): string => `def upload(request):
    try:
        image = decoder.read(request.body)
        upright = image.rotated(orientation_of(image))
        return created(album.add(upright))
${faults
  .map(
    (fault) => `    except ${fault} as error:
        metrics.count_rejection()
        log.info("Upload rejected: %s", error)
        return bad_request(str(error))
`,
  )
  .join('')}    except StorageBusy as error:
        return retry_after(error.delay)
`;

const javascript = (tests: string[]): string => `export function upload(request) {
  try {
    const image = decoder.read(request.body);
    const upright = image.rotated(orientationOf(image));
    return created(album.add(upright));
  } catch (error) {
    ${tests
      .map(
        (test) => `if (${test}) {
      metrics.countRejection();
      log.info('Upload rejected', error);
      return badRequest(error.message);
    } else `,
      )
      .join('')}if (error instanceof StorageBusy) {
      return retryAfter(error.delay);
    }
    throw error;
  }
}
`;

const TESTS = FAULTS.map((fault) => `error instanceof ${fault}`);
const WORDS = { 'PhotoUploads.upload': 'upload', method: 'function', StorageBusyException: 'StorageBusy' };
const HINT = 'Java can catch several types at once: `catch (A | B e)`.';

export const aggregateEditions = [
  edition(aggregate, {
    path: 'uploads.py',
    start: python(FAULTS),
    solutions: [python([`(${FAULTS.join(', ')})`])],
    words: {
      ...WORDS,
      [HINT]: 'One handler can take a tuple of types: `except (A, B) as error`.',
      'catch (Exception e)': 'except Exception',
      catch: 'except',
    },
  }),
  edition(aggregate, {
    path: 'uploads.js',
    start: javascript(TESTS),
    solutions: [javascript([TESTS.join(' ||\n        ')])],
    words: {
      ...WORDS,
      [HINT]: 'Join the tests of the four branches with `||`.',
      '`catch (Exception e)`': 'a bare `else`',
    },
    steps: { 1: { goal: { targets: [{ kind: 'mentions', word: 'badRequest', most: 1 }] } } },
  }),
];
