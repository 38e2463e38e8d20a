import { written } from './write';

const HEAD = `class PhotoUploads {
    Response upload(Request request) {
        try {
            Image image = decoder.read(request.body());
            Image upright = image.rotated(Exif.orientationOf(image));
            return Response.created(album.add(upright));
`;

const TAIL = `        } catch (StorageBusyException e) {
            return Response.retryAfter(e.delay());
        }
    }
}
`;

const REJECT = `            metrics.countRejection();
            log.info("Upload rejected", e);
            return Response.badRequest(e.getMessage());
`;

const FAULTS = [
  'UnknownFormatException',
  'TruncatedImageException',
  'TooManyPixelsException',
  'BadExifException',
];

const START = `${HEAD}${FAULTS.map((fault) => `        } catch (${fault} e) {\n${REJECT}`).join('')}${TAIL}`;

const SOLUTION = `${HEAD}        } catch (${FAULTS.join('\n                | ')} e) {\n${REJECT}${TAIL}`;

export const aggregate = written({
  id: 'aggregate',
  title: 'One handler for many',
  summary: 'Group errors by what you do about them, and keep apart the one that differs.',
  minutes: 5,
  file: { path: 'PhotoUploads.java', language: 'java', text: START },
  about: 'PhotoUploads.upload',
  steps: [
    {
      kind: 'tell',
      title: 'Count the responses',
      panel: 'errors',
      text: [
        'The upload takes three lines, and the method takes {{loc}}. The rest is for things going wrong.',
        'Do not count the exceptions. Count the different **responses** to them. Where several errors get the same one, the Errors panel proposes to **aggregate** them.',
      ],
    },
    {
      kind: 'edit',
      title: 'One handler for each response',
      text: [
        'Join the handlers that do the same thing. The user must still be told exactly what was wrong with their photo.',
      ],
      goal: { targets: [{ kind: 'mentions', word: 'catch', most: 2 }] },
      hints: [
        'Java can catch several types at once: `catch (A | B e)`.',
        'Leave `StorageBusyException` as it is, and resist `catch (Exception e)`: it would blame the user for your own bugs.',
      ],
      solution: SOLUTION,
      after: [
        'The method now says what matters: either the photo is bad, and sending it again is useless, or we are busy, and sending it again is just the thing.',
        'Nothing was lost, because each exception carries its own message. Errors with different retry rules stay apart, and so do security errors that someone will have to audit.',
      ],
    },
  ],
});
