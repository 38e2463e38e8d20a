<script lang="ts">
  import { INTERFACE_MOVES } from '../../../engine/errors/guide';
  import type { Proposal } from '../../../engine/errors/model';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Prose from '../../kit/Prose.svelte';
  import Answers from './Answers.svelte';
  import ChangeCard from './ChangeCard.svelte';
  import GateBadge from './GateBadge.svelte';
  import Places from './Places.svelte';
  import QuestionBox from './QuestionBox.svelte';
  import Requirements from './Requirements.svelte';

  let { detail, proposal }: { detail: FunctionDetail; proposal: Proposal } = $props();
</script>

<section class="stack" tabindex="-1">
  <div class="row">
    <h3 class="grow">
      <GuideLink topic={proposal.technique}>{INTERFACE_MOVES[proposal.technique].title}</GuideLink>
    </h3>
    <GateBadge of={proposal} />
  </div>
  <p><Prose text="{proposal.observation} {proposal.reasoning}" /></p>
  <Places places={proposal.evidence} />
  {#if proposal.requirements.length > 0}<Requirements requirements={proposal.requirements} />{/if}
  <Answers {detail} answered={proposal.answered} />
  {#if proposal.question}<QuestionBox {detail} question={proposal.question} />{/if}
  <ChangeCard of={proposal} />
</section>

<style>
  section {
    outline: 0;
    overflow-wrap: anywhere;
  }
</style>
